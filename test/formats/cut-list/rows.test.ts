import { describe, expect, it } from 'vitest';
import { parseCutList } from '../../../formats/cut-list/index.ts';
import { refusalOf, sketch, warningsOf } from './read.ts';

describe('headers', () => {
  it.each([
    'Name,Length,Width,Qty',
    'PART NAME,WIDTH,HEIGHT,QUANTITY',
    '# label,w,h,count',
    'partName,partLength,part_width,numPieces',
    'Item,L,W,No. off',
    'Description,Length(w/Grain),Width (across grain),Number of pieces',
    'Panel,Cut length,Cut width,Pcs',
    'Part,Size X,Size Y,Pieces',
    'Piece,Length,Depth,Units',
    ',Length,Width,Qty',
    'Bezeichnung;Länge;Breite;Stückzahl',
    'Teilename;Zuschnittslaenge;Zuschnittbreite;Menge',
    'Bauteil;B;H;Stk.',
    'Désignation;Longueur;Largeur;Qté',
    'Nom de la pièce;L;l;Nombre',
    "Nom d'élément;Larg.;Haut.;Nombre de pièces",
    'Nombre;Largo;Ancho;Cantidad',
    'Pieza;Ancho;Alto;Unidades',
    'Descrizione;Lunghezza;Larghezza;Q.tà',
    'Nome;Larghezza;Altezza;Pezzi',
    'Nome;Base;Altezza;Quantità',
    'Omschrijving;Lengte;Breedte;Aantal',
    'Nazwa elementu;Długość;Szerokość;Ilość',
    'Element;Szer.;Wys.;Liczba sztuk',
    'Наименование;Длина;Ширина;Кол-во',
    'name length width qty',
    'Peça;Comprimento;Largura;Qtd',
    'Nome;C;L;Q',
    'Деталь;Д;Ш;шт.',
    'Назва деталі;Довжина;Ширина;К-сть',
    'Název;Délka;Šířka;Počet kusů',
    'Dílec;D;Š;Ks',
    'PARÇA ADI;BOY;EN;ADET',
    'Benämning;Längd;Bredd;Antal',
    'Emne;Længde;Bredde;Stk.',
    'Del;Lengde;Bredde;Antall',
    '板件名称,开料长,开料宽,数量',
    '名稱,長度,寬度,數量（片）',
    '部材名,幅,奥行き,枚数',
    '部品名,横,縦,個数',
    'Panel name,Dimension A,Dimension B,Count',
    'Part,Side 1,Side 2,Qty',
    'Part,Long side,Short side,Qty',
  ])('reads %s', async (header) => {
    const row = ['Side', 720, 560, 2].join(/[;,]/.exec(header)?.[0] ?? ' ');
    expect(await sketch(`${header}\n${row}`)).toBe('Side 720x560 *2');
  });

  it.each([
    ['Width (mm),Height (mm)', 'MM'],
    ['Länge in cm,Breite in cm', 'CM'],
    ['length_mm,width_mm', 'MM'],
    ['LengthMM,WidthMM', 'MM'],
    ['Length [in.],Width [in.]', 'IN'],
    ['length_in,width_in', 'IN'],
    ['"Length ("")","Width ("")"', 'IN'],
    ['Length in feet,Width in feet', 'FT'],
    ['L/m,B/m', 'M'],
    ['w (px),h (px)', 'PX'],
    ['Długość w mm,Szerokość w mm', 'MM'],
    ['"Длина, мм","Ширина, мм"', 'MM'],
    ['长（厘米）,宽（厘米）', 'CM'],
    ['Dim A (in),Dim B (in)', 'IN'],
    ['Length,Width\n(cm),(cm)', 'CM'],
    ['Length,Width\nmm,mm', 'MM'],
    ['Size (cm),\nLength,Width', 'CM'],
    ['All sizes in mm\nLength,Width', 'MM'],
    ['Dimensions in cm\nKitchen\nLength,Width', 'CM'],
    ['Units:,inches\nLength,Width', 'IN'],
  ])('takes the unit from %j', async (header, unit) => {
    expect(await sketch(`${header}\n72,56`)).toBe(`${unit} | 72x56`);
  });
});

describe('lists as tools and people write them', () => {
  it.each([
    [
      'CutList Optimizer',
      'Length,Width,Qty,Material,Label,Enabled,Grain direction,Top band,Left band\n500,300,2,Ply,A,TRUE,v,,\n9,9,1,Ply,B,FALSE,,,\n400,200,1,MDF,C,true,,1,',
      'Ply: A 500x300 *2 locked | MDF: C 400x200',
    ],
    [
      'OpenCutList',
      'No.;Designation;Quantity;Length - raw;Width - raw;Thickness - raw;Length;Width;Thickness;Area - final;Material type;Material name;Instance names;Tags;Edge Length 1;Edge Width 1\nA;Top;1;~ 810,5 mm;410 mm;22 mm;800,5 mm;400 mm;20 mm;0,32 m²;Solid Wood;Ash;Top#1;;ABS (1 mm x 23 mm);',
      'MM | Ash 22: Top 810.5x410',
    ],
    [
      'OpenCutList in Polish',
      'No.;Opis;Ilość;Długość - wstępna;Szerokość - wstępna;Grubość - wstępna;Długość - finalna;Szerokość - finalna;Grubość - finalna;Materiał;Nazwy instancji;Oznaczenia;Długość krawędzi 1\nA;Bok;2;730 mm;570 mm;18 mm;720 mm;560 mm;18 mm;Dąb;;;',
      'MM | Dąb 18: Bok 730x570 *2',
    ],
    [
      'OpenCutList in Spanish',
      'No.;Designación;Cantidad;Longitud - cruda;Ancho - crudo;Espesor - crudo;Longitud;Anchura;Grosor;Tipo;Material;Etiquetas;Longitud de borde 1\nA;Lado;2;730;570;19;720;560;18;Tablero;Roble;;',
      'Roble 19: Lado 730x570 *2',
    ],
    [
      'OpenCutList in Dutch',
      'N°;Beschrijving;Hoeveelheid;Lengte - onbewerkt;Breedte - onbewerkt;Lengte;Breedte;Type materiaal;Naam van materiaal;Naam instance;Beschrijving\nA;Zij;2;730;570;720;560;Plaat;Eiken;Zij#1;',
      'Eiken: Zij 730x570 *2',
    ],
    [
      'OpenCutList in French',
      'N°;Désignation;Quantité;Longueur;Largeur;Épaisseur;Longueur - brute;Largeur - brute;Épaisseur - brute;Nom de la matière\nA;Côté;2;720;560;18;730;570;19;Chêne',
      'Chêne 19: Côté 730x570 *2',
    ],
    [
      'opcut',
      'quantity,height,width,name,canRotate\n2,30,50,Item1,false\n1,10,20,Item2,true',
      'Item1 50x30 *2 locked, Item2 20x10',
    ],
    [
      'CutList Plus',
      'Part #,Sub-Assembly,Description,Copies,Thickness(T),Width(W),Length(L),Material Type,Material Name,Can Rotate,\n1,Case,Side,2,3/4",11 1/4",36",Sheet Good,Birch,No,',
      'IN | Birch 0.75: Side 36x11.25 *2 locked',
    ],
    [
      'Fusion CSV-BOM',
      'Part name;Quantity;Dimension mm;Material;\n"Side";2;18.000 x 720.000 x 560.000;Pine;',
      'MM | Pine 18: Side 720x560 *2',
    ],
    [
      'Fusion with three sides',
      '"Part name","Quantity","Width mm","Length mm","Height mm",\n"Side","2","560,00","720,00","18,00",',
      'MM | 18: Side 720x560 *2',
    ],
    [
      'a text table',
      '+-------+--------+-------+\n| count | length | width |\n+=======+========+=======+\n| 2     | 30.00  | 11.25 |\n+-------+--------+-------+',
      '30x11.25 *2',
    ],
    [
      'aligned columns',
      'Part name    Length   Width   Qty\nLeft side    720      560     2',
      'Left side 720x560 *2',
    ],
    [
      'Markdown',
      '```\n| Part | Size | Qty |\n|---|:-:|--:|\n| Side | 720 × 560 | 2 |\n```',
      'Side 720x560 *2',
    ],
    [
      'packingsolver',
      'ID,WIDTH,HEIGHT,PROFIT,COPIES,ORIENTED\n0,9,8,72,2,1\n1,4,3,12,1,0',
      '0 9x8 *2 locked, 1 4x3',
    ],
    ['a length and a section', 'Part,Length,W x T\nSlat,600,90x18', '18: Slat 600x90'],
    ['a section that does not say which is which', 'Part,Section,Length\nRail,18x90,60', '18: Rail 60x90'],
    ['a length that repeats the size', 'Part,Size,Length\nA,720x560,720', 'A 720x560'],
    [
      'a size in three cells',
      '| Name | Dimensions | | | Qty |\n|-|-|-|-|-|\n| **A** | 35 cm | x | 80 cm | 2 |',
      'CM | A 35x80 *2',
    ],
    ['three lengths under one heading', 'Part,Dimensions,,,Qty\nA,18,720,560,2', '18: A 720x560 *2'],
    ['Cyrillic initials', 'Назва;Розміри (ШхВхТ)\nБік;50х70х2', '2: Бік 50x70'],
    ['a preposition that is also an initial', 'Nazwa;Wymiary w mm\nBok;50x70', 'MM | Bok 50x70'],
    ['full-width commas', '部件，尺寸，数量\n侧板，720×560，2', '侧板 720x560 *2'],
    ['details below the header', 'Part,Length,Width,Qty\n,(with grain),(across),pcs\nA,1,2,3', 'A 1x2 *3'],
    ['a count named over two rows', 'Part,Cut,Cut,No.\nname,length,width,off\nA,1,2,3', 'A 1x2 *3'],
    ['faces', 'w,h,Material,Face material 1\n1,2,MFC,White\n3,4,MFC,Grey', 'MFC: 1x2, 3x4'],
    [
      'MaxCut',
      'Length,Width,Can Rotate (0 = No / 1 = Yes / 2 = Same As Material),Holes Length 1\n1,2,0,\n3,4,1,\n5,6,2,\n7,8,SameAsSheet,',
      '1x2 locked, 3x4, 5x6, 7x8',
    ],
    [
      'Cutlist Evo',
      'Length\tWidth\tQuantity\tRotation\tBanding\n6\t2\t2\tL,L\tN,N\n4\t2\t1\t\tN',
      '6x2 *2 locked, 4x2',
    ],
    ['names that start with #', 'Name,w,h\n#1 side,1,2\nTop,3,4', '#1 side 1x2, Top 3x4'],
    ['a sheet beside each piece', 'Sheet length,Sheet width,Width,Height\n2440,1220,1,2', '1x2'],
    ['as many copies as a plan takes', 'w,h,qty\n1,2,100000', '1x2 *100000'],
    ['a separator line', 'sep=;\nw;h\n1,5;2,5', '1.5x2.5'],
    ['whole lines in quotes', '"name,width,height"\n"""Side, left"",720,560"', 'Side, left 720x560'],
    [
      'quoted labels',
      'name, width, height\n"Say ""A""", 1, 2\n "B\r\nC" , 3, 4\n12" shelf,5,6',
      'Say "A" 1x2, B\nC 3x4, 12" shelf 5x6',
    ],
    ['empty first cells in TSV', 'name\twidth\theight\n\t720\t560\n\t1\t2', '720x560, 1x2'],
    ['a header that changes', 'w,h,qty\n1,2,3\n\nqty,h,w\n4,5,6', '1x2 *3, 6x5 *4'],
    [
      'a header on two rows',
      'Name,Finished,,Raw,,Qty\n,Length,Width,Length,Width,\nSide,720,560,730,570,2',
      'Side 730x570 *2',
    ],
    ['a size column that names its order', 'Part;Height x Width (cm)\nPane;50x80', 'CM | Pane 80x50'],
    ['a lone size column', 'Size\n720x560\n10x20', '720x560, 10x20'],
    ['a unit column', 'w,h,unit\n1,2,m\n30,40,cm', 'CM | 100x200, 30x40'],
    ['a Height beside Length and Width', 'Height,Width,Length\n18,5,7\n6,50,70', '18: 7x5 | 6: 70x50'],
    [
      'one material in two spellings',
      'w,h,material\n1,2,Oak  veneer\n3,4,OAK veneer.',
      'Oak  veneer: 1x2, 3x4',
    ],
    [
      'one thickness in two units',
      'l (mm),w (mm),thickness\n100,200,"3/4"""\n300,400,19.05',
      'MM | 19.05: 100x200, 300x400',
    ],
    ['fractions', 'l,w\n11 1/4,30\n11-1/2,11¾', 'IN | 11.25x30, 11.5x11.75'],
    ['fractions of a stated unit', 'l (cm),w (cm)\n11 1/2,30', 'CM | 11.5x30'],
    ['feet beside inches', `l,w\n2',6"\n2'-6 1/2",1 ft 3 in`, 'IN | 24x6, 30.5x15'],
    ['mixed units', 'l,w\n1.2 m,60 cm\n12in,5mm', 'MM | 1200x600, 304.8x5'],
    ['grain words', 'l;b;Maserung\n1;2;längs\n3;4;keine\n5;6;\n7;8;ja', '1x2 locked, 3x4, 5x6, 7x8 locked'],
    [
      'a negated heading',
      'l,w,No rotation,Ignore grain\n1,2,x,\n3,4,,yes\n5,6,,no',
      '1x2 locked, 3x4, 5x6 locked',
    ],
    [
      'labels like totals and headings',
      'name,w,h\nTotal eclipse poster,1,2\nWidth,3,4',
      'Total eclipse poster 1x2, Width 3x4',
    ],
    ['a ban on rotation', 'l,w,Lock rotation\n1,2,yes\n3,4,no', '1x2 locked, 3x4'],
    ['a total as the only count', 'l,w,Total length,Total qty\n1,2,3,3', '1x2 *3'],
    ['numbered headings', 'l,w,L1,Material 1,Thickness 1\n10,20,1,Oak,2', 'Oak 2: 10x20'],
    ['equal numbers in unequal units', 'l,w,thickness\n10,20,3 mm\n30,40,3 cm', '3: 10x20 | 3: 30x40'],
    ['pasted quotation marks', 'name\tw\th\n"Big" one\t3"\t4"', 'IN | "Big" one 3x4'],
    [
      'words and numbers between spaces',
      'Side 72 cm 56 cm 2\nLeft door 60 cm 50 cm 1',
      'CM | Side 72x56 *2, Left door 60x50',
    ],
    ['a footer', 'name,w,h\nA,1,2\nSheets:,2\nPrinted by,Ann', 'A 1x2'],
    ['counts with words', 'w,h,qty\n1,2,2x\n3,4,3 pcs\n5,6,4.0', '1x2 *2, 3x4 *3, 5x6 *4'],
    ['money beside the quantity', 'w,h,Amount,Qty,Unit price\n1,2,50,2,25', '1x2 *2'],
    ['no header, with labels', 'Side,720,560,2\nTop,600,500,1', 'Side 720x560 *2, Top 600x500'],
    ['no header, count first', '2\t720\t560\tSide\n1\t600\t500\tTop', 'Side 720x560 *2, Top 600x500'],
    ['no header, spaces', '72,5 56,5\n60,5 50', '72.5x56.5, 60.5x50'],
    ['no header, two commas', '24,20\n18,16', '24x20, 18x16'],
    ['no header, decimal commas', '1,5;2,5', '1.5x2.5'],
    ['three decimals in a comma file', 'w,h\n35.875,1.234', '35.875x1.234'],
    ['thousands beside a decimal', "w;h\n1.200;1 200,5\n1'300;2", '1200x1200.5, 1300x2'],
  ])('reads %s', async (_, text, expected) => {
    expect(await sketch(text)).toBe(expected);
  });

  it('gives every field, and no warning for a clean list', async () => {
    expect(await parseCutList('name,w,h,can rotate\nA,1,2,yes\n,3,4,')).toEqual({
      unit: null,
      stock: [],
      tables: [expect.objectContaining({ kind: 'PIECES' })],
      warnings: [],
      groups: [
        {
          material: null,
          thickness: null,
          edges: [null, null],
          pieces: [
            { width: 1, height: 2, quantity: 1, label: 'A', canRotate: true },
            { width: 3, height: 4, quantity: 1, label: null, canRotate: null },
          ],
        },
      ],
    });
  });
});

describe('what is left out or guessed is a warning', () => {
  it.each([
    ['name,w,h,qty\nA,1,2,0\nB,3,4,1', 'B 3x4', 'Row 2: left out, as its quantity is 0'],
    ['name,w,h,qty\n\nA,1,2,\nB,3,4,', 'A 1x2, B 3x4', 'Rows 3, 4: the quantity is empty'],
    ['name,w,h,qty\nHinge,,,4\nB,3,4,1', 'B 3x4', 'Row 2: "Hinge, 4" has no size'],
    [
      'name,w,h\nA,1,2\nB,3,4\nGrand total:,4,6',
      'A 1x2, B 3x4',
      'Row 4: "Grand total:, 4, 6" was left out as a total',
    ],
    ['name,w,h\nA,1,2\nB,3,4\n,4,6', 'A 1x2, B 3x4', 'Row 4: left out as a total'],
    ['w;h;qty\n1;2;3\nSumme;;3\nPage 1 of 1', '1x2 *3', 'Row 4: "Page 1 of 1" has no size'],
    ['w\th\n1,200\t600', '1200x600', 'Row 2: "1,200" was read as 1200, not 1.2'],
    ['w (mm);h (mm)\n1.200;1.500', 'MM | 1200x1500', '"1.200" was read as 1200'],
    ['w (m);h (m)\n1,200;1,500', 'M | 1.2x1.5', '"1,200" was read as 1.2'],
    ['w;h\n720.000;560.000', '720x560', '"720.000" was read as 720'],
    ['w,h\n"1,200","1,500"', '1200x1500', '"1,200" was read as 1200'],
    ['w,h\n1.200,600', '1.2x600', '"1.200" was read as 1.2, not 1200'],
    ['w,h\n720 mm,560', 'MM | 720x560', 'Row 2: a size with no unit was taken as mm'],
    ['w,h,How many\n1,2,3', '1x2', 'If column "How many" is the quantity'],
    ['w,h,Number\n1,2,3\n4,5,1', '1x2 *3, 4x5', 'column "Number" was read as the quantity'],
    ['Length,Width,Cut length,Cut width\n1,2,,\n3,4,5,6', '1x2, 5x6', 'Row 2: the raw size is empty'],
    ['Length,Width,Machined length\n1,2,3', '1x2', 'column "Machined length" was not'],
    ['name,w,h,qty\nFoot,n/a,n/a,4\nB,3,4,1', 'B 3x4', 'Row 2: "Foot, n/a, n/a, 4" has no size'],
    [
      'name,size\nWood screws,4x30\nHinge block,8x30',
      'Hinge block 8x30',
      'Row 2: "Wood screws, 4x30" was left out as hardware',
    ],
    [
      'name,w,h,Material type\nSlide,45,450,Hardware\nB,3,4,Sheet Goods',
      'Sheet Goods: B 3x4',
      'Row 2: left out as hardware',
    ],
    ['name,w,h\n#Old,1,2\nB,3,4', 'B 3x4', 'Row 2: "#Old, 1, 2" is commented out'],
    ['w,h\n#1,2\n3,4\n// 5,6', '3x4', 'Row 4: "// 5, 6" is commented out'],
    ['name,w,h,qty\nA,1,2,1\nTotal MDF,2.5,1,', 'A 1x2', 'left out as a total'],
    ['name,w,h,qty\nA,1,2,1\n\nSheets,2\nKerf,3,mm', 'A 1x2', 'Row 5: "Kerf, 3, mm" has no size'],
    [
      'w,h,qty,Overlength\n1,2,1,740',
      '1x2',
      'column "Overlength" was not read, though it seems to hold lengths',
    ],
    ['w,h,Max width\n1,2,3', '1x2', 'column "Max width" was not read'],
    ['Length,Width,Cut length,Cut width\n1,2,3,4', '3x4', 'the raw sizes were read, not "Length", "Width"'],
    ['w,h,Anyag\n1,2,MDF', '1x2', 'If it is the material'],
    ['No,w,h\n4,1,2\n2,3,4', '4 1x2, 2 3x4', 'If column "No" is the quantity'],
    ['Items,w,h\n1,1,2\n2,3,4\n3,5,6', '1 1x2, 2 3x4, 3 5x6', 'If column "Items" is the quantity'],
    ['Sorszám,Név,Méret\n1,A,7x5\n2,B,6x5\n3,C,6x4', 'A 7x5, B 6x5, C 6x4', 'was taken to number the rows'],
    ['1 A 70x50\n2 B 60x50\n3 C 60x40', 'A 70x50, B 60x50, C 60x40', 'taken to number the lines'],
    ['Part,Size\nA,17 x 2 (stepped)', 'A 17x2', '"17 x 2 (stepped)" was read as "17 x 2"'],
    [
      'Part,X,Y,Z\nA,18,560,720\nB,600,560,18',
      '18: A 560x720, B 600x560',
      'Row 2: the smallest of the three',
    ],
    ['l,w,qty,Rotation\n1,2,2,"L,W"', '1x2 *2 locked', 'differs from copy to copy'],
    [
      'w,h\nParts in 18 mm\n1,2\nParts in 6 mm\n3,4',
      'Parts in 18 mm: 1x2 | Parts in 6 mm: 3x4',
      'was taken as the material',
    ],
    ['w,h,material\n1,2,Oak\n3,4,', 'Oak: 1x2 | 3x4', 'Row 3: no material is given'],
    ['l,w,grain\n1,2,L\n3,4,W', '1x2 locked, 3x4 locked', 'Row 3: the grain runs the other way'],
    [
      'MDF 6\nw,h\n1,2\nBirch plywood\nw,h\n3,4',
      'MDF 6: 1x2 | Birch plywood: 3x4',
      'Row 4: "Birch plywood" was taken as the material',
    ],
    ['Oak bookcase\nw,h\n1,2\nDoors\n3,4', '1x2, 3x4', 'Row 1: "Oak bookcase" stands above the table'],
    ['name,w,h\n"A,1,2\nB",3,4', 'A,1,2\nB 3x4', 'Row 2: a quoted cell runs over several lines'],
    [`name,w,h\n${'a'.repeat(300)},1,2`, `${'a'.repeat(199)}… 1x2`, 'Row 2: the label was cut'],
  ])('%j', async (text, expected, warning) => {
    expect(await sketch(text)).toBe(expected);
    expect(await warningsOf(text)).toContain(warning);
  });
});

it.each([
  'ITEM_ID;LENGTH_ITEM;WIDTH_ITEM;STACK_ID\n0;23;18;0\n1;75;15;0\n2;75;15;4',
  'w,h,qty,Area,Total length,Barcode\n10,20,2,400,20,99881234',
])('has nothing to say of %j', async (text) => {
  expect(await warningsOf(text)).toBe('');
});

describe('what is unreadable or ambiguous is refused', () => {
  it.each([
    ['', 'The list is empty'],
    ['w,h', 'The list has no pieces'],
    ['name,w,h\n\nA,tbd,tbd', 'Row 3, column "w": "tbd" is not a length'],
    ['name,w,h\nA,1,', 'Row 2, column "h": the empty cell is not a length'],
    ['name,w,h\nA,tbd,\nB,1,2', '"tbd" is not a length'],
    ['w,h\n1,-2', '"-2" is negative'],
    ['w,h\n0,2', '"0" must be greater than 0'],
    ['w,h\n#REF!,2', '"#REF!" is not a length'],
    ['w,h\n4-Mar,2', '"4-Mar" is a date'],
    ['w,h\n720/560,2', '"720/560" is not a length'],
    ['w,h\n700-720,2', '"700-720" is not a length'],
    ['w,h,qty\n1,2,1.5', '"1.5" is not a whole number'],
    ['w,h,qty\n1,2,some', '"some" is not a quantity'],
    ['w,h,rotate\n1,2,maybe', '"maybe" is neither yes nor no'],
    ['w,h,grain\n1,2,wavy', '"wavy" is not a grain'],
    ['w,h,thickness\n1,2,thin', '"thin" is not a length'],
    ['w\th\n1,200\t1,500', 'Row 2, column "w": "1,200" may be 1200 or 1.2'],
    ['w;h\n1.5;2,5\n1,200;3', '"1,200" may be 1200 or 1.2'],
    ['name,w,h,qty\nA,1,200,600,2', 'Row 2: "A,1,200,600,2" has 5 cells under 4 headings'],
    ['w,h,qty,material,label\n72,5,56,2,Oak,Side', 'has 6 cells under 5 headings'],
    ['w,h\n1 mm,2 in\n3,4', 'Row 3, column "w": "3" has no unit'],
    ['w,h\n1 px,2 mm', 'is in pixels'],
    ['width,height,width\n1,2,3', 'two columns are headed "width"'],
    ['name,w,h\nA,1,2\n"B,3,4\nC,5,6', 'Row 3: a cell starts with a quotation mark'],
    ['name,price,weight\nA,1,2', 'Row 1: the headings "name, price, weight" do not name two sides'],
    ['name,length,qty\nA,100,2', 'do not name two sides'],
    ['720,560,18,2\n600,500,18,1', 'with no header, it is not clear'],
    ['Side,720,560,Oak', 'with no header, it is not clear'],
    ['720,560\ntbd,500\n600,400', 'Row 2, column 1: "tbd"'],
    ['tbd;56;2\n60;50;3', 'Row 1, column 1: "tbd"'],
    ['{"pieces": []}', 'This is JSON'],
  ])('%j', async (text, message) => {
    const refusal = await refusalOf(text);
    expect(refusal).toContain(message);
    expect(refusal).toMatch(/^BAD_INPUT/);
  });

  it.each([
    ['a length', 'w,h\n1e10,1'],
    ['a quantity', 'w,h,qty\n1,1,100001'],
    ['copies', 'w,h,qty\n1,1,60000\n2,2,60000'],
    ['rows', '1,1\n'.repeat(20_001)],
    ['cells', `${'1,'.repeat(99)}1\n`.repeat(3001)],
    ['bytes', 'é'.repeat(2_200_000)],
  ])('past the limit on %s', async (_, text) => {
    expect(await refusalOf(text)).toMatch(/^LIMIT_EXCEEDED/);
  });
});

describe('lines of free text', () => {
  it.each([
    ['720 x 560\n564X530\n1200 × 600\n10*20\n3 by 4', '720x560, 564x530, 1200x600, 10x20, 3x4'],
    ['72,5 x 56,5 cm', 'CM | 72.5x56.5'],
    ['64px x 32px', 'PX | 64x32'],
    [`11 1/4" x 2' 6"`, 'IN | 11.25x30'],
    ['2 11 1/4 x 30', 'IN | 11.25x30 *2'],
    ['1,200 x 600\n1.5 x 2', '1200x600, 1.5x2'],
    ['Shelf 2 720x560', 'Shelf 2 720x560'],
    ['Shelf 720x560\nBox 10 x 20\nFix 1x2', 'Shelf 720x560, Box 10x20, Fix 1x2'],
    ['- Side (left): 720 x 560 (2)', 'Side (left) 720x560 *2'],
    ['1. Side 720 x 560 oak', 'Side oak 720x560'],
    ['Door ½ 720 x 560', 'Door ½ 720x560'],
    ['720 x 560 x 18\n600 x 500 x 6', '18: 720x560 | 6: 600x500'],
    ['720 x 560 x 2\n600 x 500 x 3', '720x560 *2, 600x500 *3'],
    ['3/4 x 11 1/4 x 30', 'IN | 0.75: 11.25x30'],
    ['2 x 720 x 560 x 18 mm', 'MM | 18: 720x560 *2'],
    ['Height x Width (cm)\n50 x 80', 'CM | 80x50'],
    ['Cut list\n720 x 560\nTotal 1', '720x560'],
  ])('reads %j', async (text, expected) => {
    expect(await sketch(text)).toBe(expected);
  });

  it.each([
    '4x Side 720x560',
    '4 x Side 720 x 560',
    'Side 4x 720x560',
    'Side 4x 720 x 560',
    'Side 4 x 720x560',
    'Side 4 x 720 x 560',
    'Side: 4 @ 720 x 560',
    '4 Side 720 x 560',
    '4 pcs 720 x 560 Side',
    'Side 720x560 x4',
    'Side 720x560 x 4',
    'Side 720 x 560 x4',
    'Side 720 x 560 4x',
    'Side 720 x 560 qty: 4',
    'Side 720 x 560 4',
    'Side 720 x 560 - 4 Stück',
    'Side,720x560,4',
    'Side, 720 x 560, 4',
    'Side;4;720x560',
    'Side\t720 x 560\t4',
    '720x560;Side;4',
  ])('finds the quantity in %j', async (text) => {
    expect(await sketch(text)).toBe('Side 720x560 *4');
  });

  it.each([
    ['720 x 560\n720 x tbd', 'Row 2, size: "720 x tbd" is not a size'],
    ['720 x 560\n600 500', 'Row 2'],
    ['720 x 560 x 6', '6 may be a quantity or a thickness'],
    ['720x560, 600x500', 'more than one size'],
    ['720x560,2\n600x500,3', '"560,2" may be a decimal'],
    ['600 x 1 200', 'the space may or may not separate thousands'],
    ['1 200 x 600', 'the space may or may not separate thousands'],
    ['72 x 56yd', 'is not a size'],
  ])('refuses %j', async (text, message) => {
    expect(await refusalOf(text)).toContain(message);
  });
});

// The words of headings. Within a list: English, German, French, Spanish, Italian, Dutch, Polish, Portuguese,
// the Nordic languages, Czech, Turkish, Russian, Ukrainian, Chinese and Japanese.
import { words } from './words.ts';

export const AXIS_WORDS = {
  length: words(`length lengths lenght len lgth lg long l lange laenge longueur longitud largo lunghezza lungh
    lung lengte dlugosc dlug dl comprimento comp compr längd lengde længde laengde pituus délka délce boy boyu uzunluk
    uzunluğu длина длине дл довжина довжині довж д 长 长度 長 長度 長さ`),
  width:
    words(`width widths widht wid wide wd w breadth breite br b largeur larg ancho anchura larghezza largh
    base breedte szerokosc szer sz largura bredd bredde leveys šířka šířce genişlik genişliği eni ширина ширине ширині
    шир ш 宽 宽度 寬 寬度 阔度 幅 巾 横 よこ ヨコ`),
  height:
    words(`height heights heigth hight ht hgt high h hohe hoehe hauteur haut alto altura altezza alt hoogte
    wysokosc wys höjd høyde højde korkeus výška yükseklik yüksekliği высота висота в 高 高度 高さ 縦 たて タテ`),
  depth:
    words(`depth deep d t tiefe profondeur prof profundidad fondo profondita diepte glebokosc profundidade
    djup dybde syvyys hloubka derinlik глубина глибина г 深 深度 奥行 奥行き`),
  thickness:
    words(`thickness thick thk th dicke starke staerke epaisseur epais ep espesor grosor grueso spessore
    spess sp dikte grubosc grub gr espessura esp tjocklek tykkelse paksuus tloušťka tl kalınlık kalınlığı толщина толщ
    товщина товщ т 厚 厚度 厚さ 厚み 板厚`),
};

/** Where a heading has words of several roles, as in "Material name" or "Part count", the first of these decides. */
export const ROLE_WORDS = {
  cost: words(`price prices cost costs eur usd gbp preis kosten prix cout tarif precio coste costo prezzo prijs cena koszt
    preço custo pris kostnad hinta fiyat fiyatı maliyet цена стоимость ціна вартість 价格 单价 價格 單價 成本 価格 単価 値段`),
  rotate:
    words(`rotate rotation rotations rotatable rotable turn turnable drehbar drehen drehung pivoter pivotable
    tourner rotar girar giro rotacion girable ruota ruotare ruotabile rotazione girabile draaien draaibaar roteren
    roteerbaar rotatie obrot obracanie obracac obroc rotacja rotação rotacionar rodar rotera rotere roter roterbar
    rotasjon otáčet otočit otáčení rotace döndür döndürme dönebilir döndürülebilir поворот вращение вращать
    поворачивать обертання обертати 旋转 旋轉 回転`),
  grain: words(`grain grained texture oriented orientation fixed locked lock maserung faser faserrichtung
    laufrichtung struktur fil veinage fibre veta vetas fibra venatura vena nerf houtnerf draad sloje sloj slojow
    uslojenie uslojenia struktura veio veios fiber fiberriktning fiberretning ådring åreretning vlákna vláken léta damar
    desen текстура текстуры текстури волокна волокон 纹理 木纹 纹路 紋理 木紋 木目`),
  enabled:
    words(`enabled enable active include included aktiv aktiviert actif activo activado habilitado attivo
    abilitato actief aktywny wlaczony ativo aktivní aktif включено активно увімкнено 启用 有効`),
  quantity: words(`quantity quantities qty qnty quant q count copies amount pcs demand anzahl anz menge
    stuck stueck stk stck stuckzahl stueckzahl quantite qte qt nb nbre nbr exemplaires cantidad cant ctd uds copias
    quantita qta pz copie aantal stuks hoeveelheid ilosc liczba szt sztuk sztuki quantidade qtd qtde qtdade antal antall
    määrä kpl počet ks kusů kusy množství adet adedi miktar количество кол колво шт штук кількість 数量 數量 数 片数 块数
    件数 张数 枚数 個数 本数 員数`),
  unit: words(`unit uom einheit masseinheit unite unidad unita eenheid jednostka jm unidade enhet enhed jednotka birim
    ед единица одиниця 单位 單位 単位`),
  material:
    words(`material materials mat matl stock species wood substrate decor werkstoff holzart dekor materiau
    materiaux matiere materiel essence materiale essenza materiaal houtsoort materiaali materiálu malzeme
    материал материала матеріал матеріалу 材料 材质 材質 板材 物料 素材 材種`),
  size: words(`size sizes dimension dimensions dim dims measurements section mass masse abmessung abmessungen grosse
    groesse format querschnitt taille cotes mesures medida medidas dimensiones tamano misura misure dimensioni maat
    maten afmeting afmetingen wymiar wymiary rozmiar dimensão dimensões tamanho mått mål storlek størrelse dimensjon
    rozměr rozměry ölçü ölçüler ölçüsü ebat boyut boyutlar размер размеры габариты сечение розмір розміри габарити 尺寸
    规格 規格 寸法 サイズ`),
  name: words(`label name names designation title bezeichnung bez benennung beschriftung nom libelle intitule
    etiquette designacion denominacion etiqueta nome designazione denominazione etichetta naam benaming nazwa
    etykieta designação namn navn benämning beteckning betegnelse nimi název označení ad adı isim название наименование
    имя определение обозначение назва найменування позначення 名称 名稱 名 品名 名前`),
  description:
    words(`description desc descr beschreibung descripcion descrizione omschrijving beschrijving opis
    descrição beskrivning beskrivelse popis açıklama tanım описание опис 描述 说明 説明`),
  id: words(`id no nr num n # ref reference code mark pos position index key sku nummer kennung repere referencia
    codigo numero codice riferimento numer lp oznaczenie poz číslo kód sıra поз позиция позиція номер код артикул 编号 序号
    編號 番号 記号`),
  /** A quantity if the column holds whole numbers. "Nombre" is a count in French and a name in Spanish. */
  tally:
    words(`nombre number pieces parts items instances panels units teile piezas unidades pezzi onderdelen czesci
    peças st`),
  part: words(`part piece item component element member body sprite image file filename teil bauteil werkstuck pieza
    elemento componente pezzo onderdeel czesc formatka peça del detalj emne osa díl dílec dílu dílce parça деталь детали
    деталі 部件 零件 板件 工件 部材 部品 パーツ`),
  /** Names the piece in some lists, and what it is cut from in others. */
  board:
    words(`panel board sheet bin platte panneau tablero pannello paneel plaat plyta chapa skiva plade deska levha
    plaka лист листа плита`),
  kind: words('type kind category typ art tipo soort rodzaj druh tip tür тип вид 类型 种类 類型 種類 種別'),
};

/** The size to cut, before edges are planed or banded. */
export const RAW_WORDS =
  words(`raw cutting cut rough gross blank saw roh zuschnitt sage schnitt brut brute brutes
  brutto debit coupe decoupe bruto bruta crudo cruda corte grezzo grezza semilavorato semilavorata lordo lorda taglio
  ruw ruwe onbewerkt zaag wstepna surowa ciecia kap rå hrubá hrubé hrubý řezná kesim kaba пильная пильный пильные
  заготовка заготовки распиловочная пильна пильний пильні 开料 開料 裁切 切割 下料 原始 粗略 カット 切断 木取り`);

export const FINISHED_WORDS =
  words(`finished finish final net actual bbox overall fertig netto end fini finie finies
  finale nette acabado acabada terminado terminada neto neta finito finita netta afgewerkt afgewerkte eind finalna
  gotowa koncowa färdig ferdig færdig čistá čisté bitmiş готовая чистовая габаритная фактическая фактична чистова 成品 完成
  完工 仕上 仕上がり 仕上り`);

export const EDGE_WORDS =
  words(`edge edges edging edged band bands banding banded edgeband edgebanding eb kante kanten
  umleimer anleimer bekantung chant chants canto cantos borde tapacanto cubrecanto bordo bordi bordatura rand kant kantenband
  krawedzi krawedz obrzeze obrzeza okleina oklejanie fita borda orla kantlist kanter hrana hrany hranění kenar bant bandı
  кромка кромки крайка крайки 封边 封邊 边缘 木口 エッジ`);

/** Which edge. With no word for an edge, these head margins, positions or faces. */
export const EDGE_SIDES = {
  top: words('top oben haut arriba superior sopra boven gora üst верх сверху 上'),
  bottom: words('bottom unten bas abajo inferior sotto onder dol низ снизу 下'),
  left: words('left links gauche izquierda izq sinistra lewa esquerda sol лево слева ліво 左'),
  right: words('right rechts droite derecha destra prawa direita sağ право справа 右'),
  front: words('front vorne vorn avant frente fronte voor przod ön перед 前'),
  back: words('back rear hinten arriere atras retro achter tyl arka зад 后 後'),
};

export const EDGE_DIRECTIONS = {
  longer: words('long lang uzun длинная 长边 長邊 長辺 長手'),
  shorter: words('short kurz court corto kort kısa короткая 短边 短邊 短辺 短手'),
  length: words('längs laengs podél wzdluz'),
  width: words('quer napříč poprzek'),
};

/** Measures that are neither a side nor a count. */
export const MEASURE_WORDS =
  words(`total sum area volume weight increase oversize expansion offset groove grooving hole
  holes kerf trim linear tag url gesamt summe flache gewicht totale surface poids peso totaal razem suma plocha celková
  celkem alan toplam площадь площа вес общая суммарная сумарна 面积 面積 重量 总 合計`);

/** A heading with one of these is about something other than the piece itself. */
export const ASIDE_WORDS: ReadonlySet<string> = new Set([
  ...MEASURE_WORDS,
  ...EDGE_WORDS,
  ...words(`max min front back left right top bottom face faces frontside backside veneer laminate coating belag furnier
    placage облицовка 贴面`),
]);

/** Columns that lists often have, and that hold nothing to cut by. */
export const NOTE_WORDS =
  words(`note notes comment comments remark remarks stack sequence seq priority profit value group
  order barcode layer cabinet assembly project sheets boards waste efficiency yield supplier date page step setting parameter
  hardware bemerkung anmerkung remarque notas observação uwagi примечание примітка 备注 備考`);

/** Words that add nothing to what a heading means. */
export const FILLER_WORDS =
  words(`of the in per each can may allow allowed is has required req needed direction optimization
  dir along with x by der des erlaubt richtung de du la le en sens autorisee peut del sentido direccion permitir
  puede di della senso direzione puo van het mag richting toegestaan kierunek elementu formatki mozna do da pode kan
  směr yönü по направление напрямок 可 允许 方向 の 毫米 厘米 英寸 ミリ センチ`);

export const NEGATION_WORDS = words(
  'no not dont cannot ignore kein keine nicht sans pas sin senza non geen niet bez nie não sem ikke ej не без 不',
);

/** Turn "Rotation" into its opposite: "Lock rotation". */
export const BAN_WORDS =
  words(`lock locked fix fixed block blocked disable disabled forbid forbidden prevent sperre
  sperren gesperrt verboten bloquee interdite bloquear bloqueada bloccata vietata vast blokada zakaz запрет заборона
  禁止 不可`);

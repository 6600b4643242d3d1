// The words that stand in cells, in the languages of headings.ts.
import { words } from './words.ts';

export const TOTAL_WORDS =
  words(`total totals sum subtotal summary summe gesamt gesamtsumme zwischensumme insgesamt
  somme totaux totales suma totale totali somma subtotale totaal subtotaal som razem lacznie ogolem totalt summa ialt
  celkem toplam итого всего разом всього σ 合计 总计 小计 合計 總計 小計`);

/** What may stand beside a total's word without making it a piece's label. */
export const TOTAL_COMPANIONS = words(
  'grand sub sous general generale generaal geral genel all overall area of',
);

export const YES_WORDS =
  words(`yes y true t 1 x on ok allowed enabled always ✓ ✔ ☑ ○ 〇 ● + 90 ja j wahr oui o vrai si s verdadero
  vero waar tak prawda sim verdadeiro sant kyllä ano evet var да истина так х 是 有 可 はい あり 有り`);

export const NO_WORDS =
  words(`no n false f 0 off none never disabled ✗ ✘ ☐ nein falsch kein keine ohne non faux aucun
  sans falso sin ninguna ninguno senza nessuna nee onwaar geen nie falsz brak bez não sem nenhum nej nei ingen ei ne
  hayır yok нет ложь без ні немає 否 无 無 不可 いいえ なし 無し`);

export const FREE_WORDS =
  words(`any either both free egal beliebig libre indifferent libera vrij dowolny dowolne livre
  fri valfri serbest любая будь 任意 自由`);

export const GRAIN_DIRECTIONS = {
  along: words(`l h length lengthwise lengthways long along horizontal horiz langs laengs lange longueur
    longitudinal largo longitudinale lunghezza orizzontale lengte horizontaal wzdluz dlugosc poziomo fixed locked
    comprimento c längd lengde længde podél délka boy boyuna вдоль длина длине вздовж довжина довжині 竖纹 顺纹 长 長手 縦`),
  across:
    words(`w v b q 2 width widthwise widthways short across cross crosswise vertical vert quer breite vertikal
    largeur travers transversal ancho trasversale larghezza verticale breedte dwars verticaal poprzek szerokosc
    pionowo largura tvärs tvers bredd bredde napříč šířka enine поперек ширина ширине впоперек ширині 横纹 宽 短手 横`),
};

export const ALL_WORDS =
  words(`all around alle rundum ringsum umlaufend tous todos todas tutti rondom wszystkie alla
  dokola все всі периметр 四边 四周 全周`);

export const UNLIMITED_WORDS =
  words(`unlimited infinite infinity inf any ∞ * -1 unbegrenzt beliebig illimite ilimitado
  illimitato onbeperkt`);

/** For a line between the rows that says what the pieces below it are cut from. */
export const MATERIAL_NAMES =
  words(`plywood ply mdf hdf osb mfc melamine chipboard particleboard hardboard birch oak
  maple walnut pine beech acrylic steel aluminium aluminum glass sperrholz multiplex spanplatte birke eiche buche
  stahl glas contreplaque agglomere melamine chene bouleau acier verre contrachapado aglomerado melamina roble acero
  compensato multistrato truciolare rovere acciaio spaanplaat eiken berken sklejka wiorowa dab compensado mdp
  kryssfiner krydsfiner spånskiva překližka dtd ltd sunta suntalam kontrplak дсп лдсп двп хдф мдф фанера 多层板 颗粒板
  密度板 合板 ベニヤ 集成材`);

/** Things that are bought, not cut. */
export const HARDWARE_NAMES =
  words(`screw screws bolt bolts nail nails nut nuts washer washers hinge hinges dowel dowels
  glue knob knobs pin pins magnet magnets confirmat minifix schraube schrauben scharnier dubel vis charniere tornillo
  tornillos bisagra vite viti schroef wkret zawias parafuso parafusos dobradiça skruv skrue vrut vida menteşe саморез
  шуруп петля конфирмат шкант 螺丝 铰链 ネジ ビス 蝶番`);

export const FREE_OF_CHARGE = words('free gratis gratuit kostenlos');

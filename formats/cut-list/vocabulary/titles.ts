// The words that say what a table or a row is, in the languages of headings.ts.
import { words } from './words.ts';

export const SUBJECT_WORDS = {
  pieces:
    words(`part parts piece pieces item items cut cuts cutlist cutting component components demand orders teil teile
    bauteil bauteile zuschnitt zuschnitte zuschnittliste stuckliste teileliste debit pieza piezas despiece pezzo pezzi
    onderdeel onderdelen zaaglijst formatki formatka elementy peça peças del delar deler dele díl díly dílce parça parçalar
    деталь детали деталі деталей 部件 零件 板件 部材 部品`),
  stock:
    words(`stock stocks inventory offcut offcuts remnant remnants leftover leftovers scrap scraps lager bestand
    lagerbestand reste reststuck reststucke rohplatten chute chutes inventario existencias retal retales magazzino
    voorraad magazyn estoque sobra sobras retalho retalhos sklad zbytky stok склад остатки остаток залишки залишок
    库存 庫存 余料 原板 在庫 端材`),
  hardware:
    words(`hardware fittings fasteners fixings accessory accessories ironmongery beschlag beschlage zubehor
    quincaillerie accessoire herrajes ferramenta beslag okucia ferragens ferragem acessório kování hırdavat aksesuar
    фурнитура фурнітура крепеж 五金 配件 金物 金具`),
  summary:
    words(`summary totals statistics settings parameters overview overall waste usage cost costs estimate edge banding edgebanding
 verschnitt zusammenfassung ubersicht resume
    recapitulatif resumen riepilogo samenvatting podsumowanie resumo sammanfattning souhrn özet сводка итоги підсумок
    汇总 統計 统计 集計`),
  /** Stock in some lists, and pieces in others. */
  sheets:
    words(`sheet sheets board boards panel panels plate plates bin bins material materials buy purchase shopping
    platte platten panneau panneaux tablero tableros pannello pannelli lastre plaat platen plyta plyty chapa chapas skiva
    skivor plater plader deska desky levha levhalar plaka лист листы листи плита плиты материалы матеріали 板材 大板 材料`),
};

/** Words that add nothing to what a title means. */
export const TITLE_FILLERS =
  words(`list lists table section size sizes dimensions available required my our the of on in
  to and hand input raw full liste lista de des du список 清单 列表 一覧 リスト 表`);

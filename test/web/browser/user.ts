import { readFileSync } from 'node:fs';
import axe from 'axe-core';

/** The four pieces of Li and Tsai's paper, whose smallest sheet is 38 × 31. */
export const PAPER = [
  { label: 'A', width: 24, height: 20 },
  { label: 'B', width: 18, height: 16 },
  { label: 'C', width: 16, height: 14 },
  { label: 'D', width: 21, height: 7 },
];

/** As a spreadsheet puts them on the clipboard. */
export const asCells = (pieces) =>
  [Object.keys(pieces[0]), ...pieces.map(Object.values)].map((row) => `${row.join('\t')}\r\n`).join('');

/** Too many and too varied to be proven smallest. */
export const manyPieces = (count) =>
  Array.from({ length: count }, (_, index) => ({
    label: `Part ${index + 1}`,
    width: 101 + ((index * 7919) % 499),
    height: 103 + ((index * index * 613) % 401),
  }));

/** What a person does on the page, finding things by their accessible names. */
export class User {
  constructor(page, url, faults) {
    this.page = page;
    this.url = url;
    this.faults = faults;
    this.result = page.getByRole('region', { name: 'Result' });
    this.drawing = page.getByRole('region', { name: 'Drawing' });
    this.form = page.getByRole('form');
    this.alert = page.getByRole('alert');
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  cell = (column, row) => this.page.getByLabel(`${column}, row ${row}`, { exact: true });
  stock = (column, row) => this.page.getByLabel(`${column}, stock ${row}`, { exact: true });
  question = (name) => this.page.getByRole('radio', { name });
  option = (name) => this.page.locator('.options').getByLabel(name);
  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());
  layoutId = () => new URLSearchParams(new URL(this.page.url()).hash.slice(1)).get('layout');
  planId = () => new URLSearchParams(new URL(this.page.url()).hash.slice(1)).get('plan');
  focused = () => this.page.evaluate(() => document.activeElement.ariaLabel);

  async open(layoutId) {
    await this.page.goto(layoutId ? `${this.url}#layout=${layoutId}` : this.url);
    await this.drawing.getByRole('img').first().waitFor();
  }

  async openLayoutExample() {
    await this.open();
    await this.awaiting('solveAssortment', () => this.question('Smallest sheet').check());
  }

  /** Does what sends an operation, and waits until the page has taken in the answer. */
  async awaiting(operation, act) {
    const isAnswer = (response) => response.request().postData()?.includes(operation);
    await Promise.all([this.page.waitForResponse(isAnswer), act()]);
    await this.page.locator('.canvas:not([aria-busy=true])').waitFor();
  }

  solve = () => this.awaiting('mutation Solve', () => this.button('Solve').click());

  async paste(text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  pasteAndSolve = (text) => this.awaiting('mutation Solve', () => this.paste(text));

  async drop(name, bytes) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(content)], fileName));
        return transfer;
      },
      [name, [...bytes]],
    );
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }

  async violations() {
    await this.page.evaluate(axe.source);
    const results = await this.page.evaluate('axe.run({ preload: false })');
    return results.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  }

  async download(button) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    const bytes = readFileSync(await file.path());
    return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
  }
}

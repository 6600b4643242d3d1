/** Equal for two spellings of one material: letter case, spaces and a final full stop do not count. */
export const materialKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+|\.$/g, '');

import type { AssortmentInput, SheetInput } from './input.ts';
import type { Layout } from './layout.ts';

/** A sheet may be this many times as long as it is wide before a squarer one is worth offering. */
const HAIRLINE_RATIO = 6;
const USABLE_RATIO = 2;
/** A squarer sheet may need this much more area. */
const ALLOWANCE = 1.2;

/** Whether both sides are given, so that the only question is whether the pieces fit. */
export function fixesBothSides(sheet: SheetInput | null | undefined): boolean {
  const { width, height, minWidth, maxWidth, minHeight, maxHeight } = sheet ?? {};
  return Boolean(
    (width ?? (minWidth && minWidth === maxWidth)) && (height ?? (minHeight && minHeight === maxHeight)),
  );
}

/** Whether the verdict is "it fits", not "proven smallest". A layout from the service has its input to tell by. */
export const onlyFits = (
  layout: Pick<Layout, 'isSheetFixed'> & { input?: Pick<AssortmentInput, 'sheet'> },
): boolean => layout.isSheetFixed ?? fixesBothSides(layout.input?.sheet);

/**
 * If the sheet is a hairline that the input did not ask for, the `maxAspectRatio` that gives a usable one.
 * That is 2, or more where a long piece or a limit of the sheet would otherwise force waste.
 */
export function usableRatio(
  { pieces, sheet }: Pick<AssortmentInput, 'pieces' | 'sheet'>,
  { width, height }: Pick<Layout, 'width' | 'height'>,
): number | undefined {
  const { minWidth, minHeight, maxWidth, maxHeight, ...shape } = sheet ?? {};
  if (shape.width || shape.height || shape.maxAspectRatio) return undefined;
  const area = width * height;
  const longSide = pieces.reduce(
    (most, piece) => Math.max(most, piece.width, piece.height),
    Math.max(minWidth ?? 0, minHeight ?? 0),
  );
  const shortSide = Math.min(maxWidth ?? Infinity, maxHeight ?? Infinity);
  const usable = Math.ceil(
    Math.max(USABLE_RATIO, (longSide * longSide) / area, (ALLOWANCE * area) / (shortSide * shortSide)),
  );
  const ratio = Math.max(width / height, height / width);
  return ratio > HAIRLINE_RATIO && ratio > 2 * usable ? usable : undefined;
}

import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { AssortmentError } from '../../../solver/model/index.ts';
import { CUT_LIST_LIMITS, inMegabytes, pastLimit } from '../limits.ts';
import { fileError } from '../messages.ts';

/** Deflate expands at most about a thousandfold, so a step overshoots the limit by 4 MB at worst. */
const STEP_BYTES = 4096;

/** Returns a function to which bytes are reported, and which throws once they pass the limit. */
function budget(): (bytes: number) => void {
  let total = 0;
  return (bytes) => {
    total += bytes;
    if (total <= CUT_LIST_LIMITS.unpackedBytes) return;
    throw pastLimit(`The workbook unpacks to more than ${inMegabytes(CUT_LIST_LIMITS.unpackedBytes)}.`);
  };
}

function unpack(archive: Uint8Array): Map<string, Uint8Array[]> {
  // The directory's sizes refuse an honest file before any work; counting what comes out refuses one that lies.
  const [declare, count] = [budget(), budget()];
  unzipSync(archive, { filter: ({ originalSize }) => Boolean(declare(originalSize)) });

  const parts = new Map<string, Uint8Array[]>();
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      count(chunk.length);
      chunks.push(chunk);
      if (isLast) parts.set(file.name.replaceAll('\\', '/').toLowerCase(), chunks);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < archive.length; start += STEP_BYTES) {
    unzip.push(archive.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= archive.length);
  }
  return parts;
}

export const damaged = (): AssortmentError =>
  fileError('The workbook is damaged or incomplete. Save it again.');

/** Returns a function that gives the text of a file in the archive. */
export function openZip(archive: Uint8Array): (path: string) => string | undefined {
  try {
    const parts = unpack(archive);
    return (path) => {
      const chunks = parts.get(path.toLowerCase());
      return chunks && new TextDecoder().decode(Buffer.concat(chunks));
    };
  } catch (error) {
    throw error instanceof AssortmentError ? error : damaged();
  }
}

import { ApiError } from './client.ts';
import { type Answer, type ApiFile, questionOf } from './types.ts';

/** Base64 takes four bytes for three, and a request holds 4 MB. */
const LARGEST_UPLOAD = 3_000_000;

/** The bytes as they are: the service works out the format and the encoding. */
export function toBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    if (file.size > LARGEST_UPLOAD) {
      throw new ApiError('LIMIT_EXCEEDED', 'The file is larger than 3 MB. Save only the cut list, as CSV.');
    }
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:(.*;base64,)?/, ''));
    reader.onerror = () => reject(new ApiError('BAD_INPUT', 'The file cannot be read.'));
    reader.readAsDataURL(file);
  });
}

function save(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function saveFile({ name, mediaType, base64 }: ApiFile): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  save(new File([bytes], name, { type: mediaType }));
}

/** Needs no service, so it also keeps an answer that the service could not store. */
export function saveAsJson(answer: Answer): void {
  const name = `${questionOf(answer)}-${answer.id}.json`;
  save(new File([JSON.stringify(answer, null, 2)], name, { type: 'application/json' }));
}

// How a file is encoded. Pages use this too, so it imports nothing from Node.

export const NOT_UTF8 =
  'The file has bytes that are not UTF-8, so names that hold them show \ufffd in their place. If it was saved in another encoding, such as Windows-1252, convert it to UTF-8.';

export const isGzip = ([first, second]: Uint8Array): boolean => first === 0x1f && second === 0x8b;

/** JSON starts with ASCII, so without a mark it is a zero byte that gives UTF-16 away. */
export function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : undefined;
}

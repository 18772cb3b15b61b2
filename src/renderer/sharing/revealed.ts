/** Such characters can make code read as other than it runs. */
const INVISIBLE = /(?![\n\t]|\r\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/gu;

export function revealed(text: string): string {
  return text.replace(
    INVISIBLE,
    (found) => `‹U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}›`,
  );
}

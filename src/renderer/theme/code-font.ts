import { create } from 'zustand';
import { FONT_SIZES } from '../../shared/preferences';

export const CODE_FONT_FAMILY = "'Fira Code', monospace";

export interface CodeFont {
  fontSize: number;
  lineHeight: number;
}

const sized = (fontSize: number): CodeFont => ({
  fontSize,
  lineHeight: Math.round(fontSize * 1.54),
});

/** Of the editor and the terminal, which cannot follow CSS. */
export const useCodeFont = create(() => sized(FONT_SIZES.usual));

export function setCodeFontSize(fontSize: number): void {
  if (fontSize !== useCodeFont.getState().fontSize) useCodeFont.setState(sized(fontSize));
}

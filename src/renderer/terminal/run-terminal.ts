import '@xterm/xterm/css/xterm.css';
import { FitAddon } from '@xterm/addon-fit';
import { SearchAddon } from '@xterm/addon-search';
import { Unicode11Addon } from '@xterm/addon-unicode11';
import { type IMarker, Terminal } from '@xterm/xterm';
import type { TerminalSize } from '../../shared/run-events';
import { CODE_FONT_FAMILY, useCodeFont } from '../theme/code-font';
import { followColorScheme } from '../theme/theme';
import { handleClipboardKeys } from './clipboard-keys';
import { terminalTheme } from './terminal-theme';

const FULL_RESET = '\x1bc';
const SHOW_CURSOR = '\x1b[?25h';
const HIDE_CURSOR = '\x1b[?25l';
/** A program that was killed cannot do this itself, and text could no longer be selected. */
const RELEASE_MOUSE = '\x1b[?1000l';

const LAYOUT_WITHIN_MS = 1000;

interface Program {
  write(data: string): void;
  resize(size: TerminalSize): void;
  takesKeyboard: boolean;
}

/** A tab's terminal, which also knows where each block's output begins. */
export class RunTerminal {
  readonly xterm = new Terminal({
    fontFamily: CODE_FONT_FAMILY,
    fontSize: useCodeFont.getState().fontSize,
    scrollback: 10_000,
    minimumContrastRatio: 4.5,
    // For the Unicode widths and the highlights of a search.
    allowProposedApi: true,
    // Output is untrusted, so a link in it opens nothing.
    linkHandler: { activate: () => undefined },
  });
  readonly search = new SearchAddon();
  private readonly fit = new FitAddon();
  private readonly element = document.createElement('div');
  private readonly unsubscribers: (() => void)[];
  private blockStarts: IMarker[] = [];
  private program?: Program;
  private isUsed = false;
  private focusBeforeRun: Element | null = null;

  constructor() {
    const { xterm } = this;
    for (const addon of [this.fit, this.search, new Unicode11Addon()]) xterm.loadAddon(addon);
    xterm.unicode.activeVersion = '11';
    xterm.onData((data) => this.program?.write(data));
    // Someone who is typing here must not find their next keys in the script when the run ends.
    xterm.onKey(({ domEvent }) => {
      if (!domEvent.ctrlKey) this.focusBeforeRun = null;
    });
    xterm.onResize(() => this.program?.resize(this.size));
    handleClipboardKeys(xterm, () => this.program !== undefined);
    this.unsubscribers = [
      followColorScheme(() => (xterm.options.theme = terminalTheme())),
      useCodeFont.subscribe(({ fontSize }) => {
        xterm.options.fontSize = fontSize;
        this.fit.fit();
      }),
    ];
  }

  get size(): TerminalSize {
    return { columns: this.xterm.cols, rows: this.xterm.rows };
  }

  get isLaidOut(): boolean {
    return this.element.isConnected && this.xterm.element !== undefined;
  }

  /** Fills `host` until the returned function is called. */
  mount(host: HTMLElement, mayTakeKeyboard: boolean): () => void {
    host.append(this.element);
    const observer = new ResizeObserver(() => this.fit.fit());
    observer.observe(host);
    // An unused terminal lies under a placeholder, so a launch need not wait for it.
    const idle = requestIdleCallback(() => this.layOut(), { timeout: LAYOUT_WITHIN_MS });
    if (this.isUsed) this.layOut();
    if (mayTakeKeyboard && this.program?.takesKeyboard) this.xterm.focus();
    return () => {
      cancelIdleCallback(idle);
      observer.disconnect();
      this.element.remove();
    };
  }

  /** Takes the keyboard, so that `input` and Ctrl+C work at once. `endRun` hands it back. */
  beginRun(program: Program): void {
    for (const marker of Object.values(this.blockStarts)) marker.dispose();
    this.blockStarts = [];
    this.xterm.clearSelection();
    this.xterm.write(FULL_RESET + SHOW_CURSOR);
    this.isUsed = true;
    this.layOut();
    this.program = program;
    this.focusBeforeRun = program.takesKeyboard ? document.activeElement : null;
    if (program.takesKeyboard) this.xterm.focus();
  }

  endRun(onDrained: () => void): void {
    this.program = undefined;
    if (document.activeElement === this.xterm.textarea) {
      if (this.focusBeforeRun instanceof HTMLElement) this.focusBeforeRun.focus();
    }
    this.xterm.write(HIDE_CURSOR + RELEASE_MOUSE, onDrained);
  }

  replay(output: string): void {
    this.isUsed = true;
    this.layOut();
    this.xterm.write(output + HIDE_CURSOR + RELEASE_MOUSE);
  }

  markBlock(index: number): void {
    // Writes are queued, so the cursor is in the right place only when this one's turn comes.
    this.xterm.write('', () => (this.blockStarts[index] = this.xterm.registerMarker()));
  }

  /** Scrolls to a block's output and selects it. */
  revealBlock(index: number): void {
    const { xterm } = this;
    xterm.clearSelection();
    const start = this.blockStarts[index];
    if (!start) return;
    // A marker that has left the scrollback is at line -1: what remains of its block is at the top.
    const firstLine = Math.max(0, start.line);
    const { baseY, cursorX, cursorY } = xterm.buffer.normal;
    const endLine = this.blockStarts[index + 1]?.line ?? baseY + cursorY + Math.sign(cursorX);
    xterm.scrollToLine(firstLine);
    if (endLine > firstLine) xterm.selectLines(firstLine, endLine - 1);
  }

  private layOut(): void {
    if (!this.element.isConnected) return;
    if (!this.xterm.element) this.xterm.open(this.element);
    this.fit.fit();
  }

  dispose(): void {
    for (const unsubscribe of this.unsubscribers) unsubscribe();
    this.xterm.dispose();
  }
}

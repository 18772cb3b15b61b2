import type { BrowserWindow } from 'electron';
import type { ChosenFiles } from '../chosen-files';
import type { SendEvent } from '../gateway';
import type { OngoingWork } from '../ongoing-work';

export interface HandlerContext {
  window: BrowserWindow;
  send: SendEvent;
  files: ChosenFiles;
  work: OngoingWork;
}

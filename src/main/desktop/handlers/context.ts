import type { BrowserWindow } from 'electron';
import type { ChosenFiles } from '../chosen-files';
import type { Consent } from '../consent';
import type { SendEvent } from '../gateway';
import type { NextRun } from '../next-run';
import type { OngoingWork } from '../ongoing-work';
import type { TabDrafts } from '../tab-drafts';
import type { TabGrants } from '../tab-grants';

export interface HandlerContext {
  window: BrowserWindow;
  send: SendEvent;
  files: ChosenFiles;
  consent: Consent;
  work: OngoingWork;
  grants: TabGrants;
  drafts: TabDrafts;
  nextRun: NextRun;
}

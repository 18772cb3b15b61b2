import { create } from 'zustand';
import type { ScriptFolder } from '../../shared/ipc';

export const useFolder = create<{ folder?: ScriptFolder }>(() => ({}));

/** By `id`, tour.css outlines the part of the window that a step is about. */
export const STEPS = [
  {
    id: 'run',
    title: 'Try anything.',
    text: 'Press Run. Each script gets a real Nushell, in a sandbox that is then thrown away.',
  },
  {
    id: 'results',
    title: 'See what happened.',
    text: 'Output, values and new files are beside the editor. Each block’s time is below.',
  },
  {
    id: 'controls',
    title: 'You set the terms.',
    text: 'Pick any Nushell version. Your files and the network are out of reach until you grant them.',
  },
  {
    id: 'modules',
    title: 'Borrow code.',
    text: 'In Modules, paste owner/repo to read a module’s commands and try one.',
  },
  {
    id: 'learn',
    title: 'New to Nushell?',
    text: 'Learn has a course and a gallery of examples. This tour stays in the Help menu.',
  },
];

import { ChevronDown, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';

/** By title. It outlives the view, which is unmounted while another is shown. */
const useFolded = create<Record<string, boolean>>(() => ({}));

export function Section({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const isOpen = useFolded((folded) => !folded[title]);
  return (
    <section className="project-section">
      <header>
        <h3>
          <button aria-expanded={isOpen} onClick={() => useFolded.setState({ [title]: isOpen })}>
            {isOpen ? <ChevronDown /> : <ChevronRight />}
            <span className="truncate">{title}</span>
          </button>
        </h3>
        {isOpen && tools}
      </header>
      {isOpen && children}
    </section>
  );
}

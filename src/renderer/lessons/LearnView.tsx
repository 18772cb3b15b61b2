import type { ReactNode } from 'react';
import { Gallery } from '../tour/Gallery';

export function LearnView(): ReactNode {
  return <Gallery />;
}

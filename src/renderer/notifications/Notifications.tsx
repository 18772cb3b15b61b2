import './notifications.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { ErrorMessage } from '../ui/ErrorMessage';
import { IconButton } from '../ui/IconButton';
import { dismiss, useNotifications } from './store';

export function Notifications(): ReactNode {
  const errors = useNotifications((state) => state.errors);
  return (
    <div className="notifications">
      {errors.map((error) => (
        <div key={error.message} className="notification floating">
          <ErrorMessage error={error} />
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(error)} />
        </div>
      ))}
    </div>
  );
}

// Both pairs work with no script. A browser that has no `commandfor` shows a `<dialog popover>`.

export const BOOKING_DIALOG = 'booking-dialog';
export const MENU_DIALOG = 'menu-dialog';

export function opens(id: string): Record<string, string> {
  return {
    commandfor: id,
    command: 'show-modal',
    popovertarget: id,
    'aria-haspopup': 'dialog',
    'aria-expanded': 'false',
  };
}

export function closes(id: string): Record<string, string> {
  return { commandfor: id, command: 'close', popovertarget: id };
}

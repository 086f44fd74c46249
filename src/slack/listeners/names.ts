/** What the manifest must declare for the listeners to be reached. */
export const COMMAND = '/impliedrate';
export const OPEN_SHORTCUT = 'open_form';
export const MESSAGE_SHORTCUT = 'from_message';

export function asksForHelp(text: string): boolean {
  return /^(?:help(?: [a-z]+)?|--help|-h|\?|examples?|hi|hello|hey)[.!?]?$/i.test(text);
}

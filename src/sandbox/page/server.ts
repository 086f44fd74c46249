import type { Act, PageUpload } from '../protocol.js';
import { byId } from './dom.js';

export function showStatus(text: string): void {
  byId('status', HTMLElement).textContent = text;
}

/** Says whether it worked, and shows why if it did not. */
export async function act(action: Act): Promise<boolean> {
  try {
    const response = await fetch('/act', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(action),
    });
    showStatus(await response.text());
    return response.ok;
  } catch {
    showStatus('The sandbox is not running. Start it again with npm start.');
    return false;
  }
}

export function uploadFrom(input: HTMLInputElement): Promise<PageUpload | undefined> {
  const file = input.files?.[0];
  if (!file) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split(',')[1] ?? '' });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

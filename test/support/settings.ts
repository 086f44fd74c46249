import type { StandIn } from '../../src/sandbox/stand-in/stand-in.js';
import { CREDENTIALS } from '../../src/sandbox/stand-in/web-api.js';

export type Mode = 'socket' | 'http';
export const MODES: Mode[] = ['socket', 'http'];

/** The environment that points the app at a stand-in, with charts served from its own port. */
export function settingsFor(standIn: StandIn, mode: Mode, port: number): Record<string, string> {
  return {
    SLACK_BOT_TOKEN: CREDENTIALS.botToken,
    ...(mode === 'socket'
      ? { SLACK_APP_TOKEN: CREDENTIALS.appToken }
      : { SLACK_SIGNING_SECRET: CREDENTIALS.signingSecret }),
    SLACK_API_URL: standIn.apiUrl,
    HOST: '127.0.0.1',
    PORT: String(port),
    PUBLIC_URL: `http://127.0.0.1:${port}`,
  };
}

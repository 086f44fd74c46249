// The baseline for acknowledgements: a Bolt app that does nothing else.
import { App } from '@slack/bolt';

const { SLACK_BOT_TOKEN: token, SLACK_APP_TOKEN: appToken, SLACK_SIGNING_SECRET: signingSecret, PORT } = process.env;
const app = new App({ token, appToken, signingSecret, socketMode: Boolean(appToken), logLevel: 'error' });
app.command('/impliedrate', ({ ack }) => ack());
await app.start({ port: Number(PORT), host: '127.0.0.1' });
console.log('ready');

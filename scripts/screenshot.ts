// Makes the README's screenshot from the running sandbox. Run it with: npm run screenshot
import { launchChromium, launchSandbox } from '../test/support/browser.js';

const [sandbox, browser] = await Promise.all([launchSandbox(), launchChromium()]);
try {
  const page = await browser.newPage({ viewport: { width: 760, height: 880 }, deviceScaleFactor: 1.5 });
  await page.goto(sandbox.url);
  await page.getByRole('button', { name: '/impliedrate 5000 6000 12 months', exact: true }).click();
  await page.getByText('Examples to try').click();
  await page.getByRole('img').evaluate((image: HTMLImageElement) => image.decode());
  await page.getByLabel('Message', { exact: true }).fill('/impliedrate 5000 6000 12 months');
  await page.screenshot({ path: 'docs/sandbox.png' });
} finally {
  await Promise.all([browser.close(), sandbox.stop()]);
}

// Serves a build of the app from any folder through the product's own server: serveFolder.ts FOLDER PORT
import { startServer } from '../src/cli/server';

const [folder, port] = process.argv.slice(2);
const { url } = await startServer(folder, Number(port));
console.log(url);

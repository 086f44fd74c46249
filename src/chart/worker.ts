export { drawChart as default } from './draw.js';

// Tells the check of imports where each package's source is. It cannot read tsconfig.json by itself under TypeScript 7.
const { resolve } = require('node:path');
const { paths } = require('../tsconfig.json').compilerOptions;

const alias = Object.fromEntries(Object.entries(paths).map(([name, [file]]) => [`${name}$`, resolve(file)]));

module.exports = { resolve: { alias } };

export default { test: { root: '.' } };

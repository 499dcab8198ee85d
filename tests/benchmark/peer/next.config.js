// Otherwise Next.js takes the project around it for its own.
export default { outputFileTracingRoot: import.meta.dirname };

// The door for other folders to the caller's world. It is safe in a browser, and leaves validation out to stay small.
export * from './errors.ts';
export * from './input.ts';
export * from './layout.ts';
export * from './limits.ts';
export * from './plan.ts';
export * from './plan-input.ts';
export * from './shape.ts';

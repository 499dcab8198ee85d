// `#data-location` outside the Worker, where tests and the soak bring objects of their own.
export type DataLocation = 'eu' | 'anywhere';

export const dataLocation: DataLocation = 'anywhere';

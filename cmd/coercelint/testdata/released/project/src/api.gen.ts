export const due = new Date() + 1000;

import type { Job, NextApiRequest, TypedRequest } from 'elsewhere';

// A type that cannot be read overrules a parameter's name, unless it says the same.
(req: NextApiRequest) => req.query.page + 1; // want "joins text"
(req: Job) => req.query.page + 1;
(req: TypedRequest<{ page: number }>) => req.query.page + 1;

() => document.querySelector<HTMLInputElement>('#a')!.value + 1; // want "joins text"
() => document.querySelector<HTMLMeterElement>('#a')!.value + 1;

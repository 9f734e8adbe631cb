interface Guest { given: string; family?: string }

(guest: Guest) => `Dear ${guest.family}`; // want `note: when this is undefined, it becomes the text`
(guest: Guest) => `Dear ${guest.given}`;
(guest: Guest) => guest.family && `Dear ${guest.family}`;

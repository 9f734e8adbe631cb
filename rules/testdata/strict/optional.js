(listing) => listing?.total / 20; // want "note: when this is undefined it becomes NaN"
(listing) => listing?.total / 20 || 0;
(listing) => (listing ? listing?.total / 20 : 0);

class Money { currency = 'EUR'; toString() { return this.currency; } }

(amount) => { save(amount.currency); return `Pay ${amount}`; };

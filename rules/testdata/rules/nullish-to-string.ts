interface Pad { text?: string; label: string }

(pad: Pad, digit: string) => { pad.text += digit; }; // want `when this is undefined`
(pad: Pad, digit: string) => { pad.text ??= ''; pad.text += digit; };
(pad: Pad, digit: string) => { pad.label += digit; };
(pad: Pad, key: any) => { const digit = key.text; pad.text = pad.text + digit; }; // want `when this is undefined`

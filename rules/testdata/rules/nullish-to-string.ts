interface Pad { text?: string; label: string }

(pad: Pad, digit: string) => { pad.text += digit; }; // want `when this is undefined`
(pad: Pad, digit: string) => { pad.text ??= ''; pad.text += digit; };
(pad: Pad, digit: string) => { pad.label += digit; };
(pad: Pad, key: any) => { const digit = key.text; pad.text = pad.text + digit; }; // want `when this is undefined`
() => { const entry: { text?: string } = { text: '' }; entry.text += '1'; return entry; };
class Started { text?: string = ''; add(digit: string) { this.text += digit; } }
class Opened { text?: string; open() { this.text = ''; } add(digit: string) { this.text += digit; } }

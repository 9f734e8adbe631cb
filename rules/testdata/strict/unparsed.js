(lines) => { save(Number.parseInt(lines)); return lines === 0; }; // want `note: this is taken for text elsewhere`
(lines) => { save(Number.parseInt(lines)); return lines === 0 || lines === '0'; };

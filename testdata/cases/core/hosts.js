import * as core from '@actions/core';
import express from 'express';
import fs from 'node:fs';
export function page(el, address) {
  const query = new URL(address).searchParams;
  const range = /(\d+)-(\d+)/.exec(address);
  return [
    el.dataset.index + 1, // BUG
    el.dataset.index - 1,
    el.getAttribute('colspan') + 1, // BUG
    el.getAttribute('href') + '#top',
    sessionStorage.getItem('visits') + 1, // BUG
    query.get('limit') === 20, // BUG
    query.get('limit') === '20',
    range[1] < range[2], // BUG
    +range[1] < +range[2],
    process.versions.node >= '18.0.0', // BUG
    getComputedStyle(el).marginTop * 2, // BUG
    core.getInput('attempts') + 1, // BUG
    Number(core.getInput('attempts')) + 1,
  ];
}
export function sinks(name) {
  const record = { name };
  document.body.innerHTML = [name, name].map((n) => `<p>${n}</p>`); // BUG
  document.body.innerHTML = [name, name].map((n) => `<p>${n}</p>`).join('');
  sessionStorage.setItem('who', record); // BUG
  sessionStorage.setItem('who', JSON.stringify(record));
  localStorage.setItem('draft', undefined); // BUG
  process.env.CURRENT = null; // BUG
  process.env.CURRENT = '';
  fetch('/a', { method: 'PUT', body: record }); // BUG
  fetch('/a', { method: 'PUT', body: new URLSearchParams(record) });
}
export function streams(path) {
  let raw = '';
  let text = '';
  fs.createReadStream(path).on('data', (part) => { raw += part; }); // NOTE
  fs.createReadStream(path, 'utf8').on('data', (part) => { text += part; });
  return () => [raw, text];
}
export const app = express();
app.get('/from', (req, res) => res.json(req.query.offset + 25)); // BUG
app.get('/to', (req, res) => res.json(Number(req.query.offset) + 25));

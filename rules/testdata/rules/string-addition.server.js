import express from 'express';
import { query } from 'express-validator';

const app = express();
const options = { schema: { querystring: { page: { type: 'integer' } } } };

// A schema or a validator may convert a field before the handler runs.
app.get('/page', (req) => req.query.page + 1); // want "joins text"
app.get('/a', options, (req) => req.query.page + 1);
app.get('/b', query('page').toInt(), (req) => req.query.page + 1);
app.get('/c', query('size').toInt(), (req) => req.query.page + 1); // want "joins text"
app.route({ schema: options.schema, handler: (req) => req.query.page + 1 });

// The value of these elements is no text.
() => document.querySelector('input#age').value + 1; // want "joins text"
() => document.querySelector('form > progress#upload').value + 1;
() => document.querySelector('star-rating').value + 1;

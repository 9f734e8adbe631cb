(stars: (1 | 2 | 3)[]) => stars.toSorted();
(sizes: (8 | 16)[]) => sizes.toSorted(); // want "sorted as text"

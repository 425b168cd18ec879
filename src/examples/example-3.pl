% Example 3 of Freire, Swift and
% Warren, "Beyond Depth-First" (1996).
% Only Local needs no negative edge.
% s has no clauses, so it fails.
:- table a/0, b/0, c/0, d/0, e/0,
         g/0, h/0, i/0, j/0.

a :- b, c, d.
b :- e.     c :- h.
b :- g.     c :- i.
d :- ~h.    e :- b, s.
g.          h :- j.
j :- ~e.    i.

?- a.

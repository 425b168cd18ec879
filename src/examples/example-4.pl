% Freire, Swift and Warren,
% "Beyond Depth-First" (1996),
% Example 4, with our own
% facts. How close are Joan and
% Carl? Local gives only 1.
sgi(X,Y)(I) :-
  ancestor(X,Z),
  subsumes(min)(sgi(Z,Z1),I1),
  ancestor(Y,Z1),
  I is I1+1.
sgi(X,X)(0).

ancestor(joan,ann).
ancestor(joan,louis).
ancestor(carl,tom).
ancestor(carl,louis).
ancestor(ann,sue).
ancestor(ann,mary).
ancestor(tom,pat).
ancestor(tom,mary).
ancestor(sue,bob).
ancestor(pat,bob).

:- subsumes(min)(sgi(joan,carl),I).

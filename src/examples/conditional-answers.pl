% p is a conditional answer until r
% fails; then it proves false. Batched
% hands it to main too soon, and so
% enters a second loop, u and v.
% Local settles p first: fewer delays.
:- table main/0, p/0, q/0, r/0,
         u/0, v/0.

main :- p, u.
main :- q.

p :- tnot(q).
q :- tnot(r).
r :- tnot(p), fail.

u :- tnot(v).
v :- tnot(u).

?- main.

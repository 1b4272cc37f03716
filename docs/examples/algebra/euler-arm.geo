# An arm with two joints reaches (px, py, pz). Its hand has the Euler angles f, t and p.
parameters l1, l2, px, pz
variables sp, st, sf, cp, ct, cf, py, s2, s1, c2, c1
c1*c2 - cf*ct*cp + sf*sp
s1*c2 - sf*ct*cp - cf*sp
s2 + st*cp
-c1*s2 - cf*ct*sp + sf*cp
-s1*s2 + sf*ct*sp - cf*cp
c2 - st*sp
s1 - cf*st
-c1 - sf*st
ct
px = l2*c1*c2
py = l2*s1*c2
pz = l2*s2 + l1
c1^2 + s1^2 = 1
c2^2 + s2^2 = 1
cf^2 + sf^2 = 1
ct^2 + st^2 = 1
cp^2 + sp^2 = 1

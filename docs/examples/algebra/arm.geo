# An arm with three joints reaches (a, b, c). Joint i has the sine si and the cosine ci.
parameters a, b, c, L2, L3
variables s3, c3, s2, c2, s1, c1
a = -s1 * (L2*c2 + L3*c3)
b = c1 * (L2*c2 + L3*c3)
c = L2*s2 + L3*s3
c1^2 + s1^2 = 1
c2^2 + s2^2 = 1
c3^2 + s3^2 = 1

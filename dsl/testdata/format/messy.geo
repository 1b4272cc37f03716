

# A file header.
THEOREM first   “A \"title\" with } and #”   # on the header
{

    Points O,N ,R,
A′    # the last point
  Parameters x;LET NEW P On ON,Circle( O,A’ )≠R
	WHERE NOT On_Line(P,OR)


  # About the goal.
 prove -x²·(x−1)=−Dist(ON)**-2 OR
 angle(O,N,R)=20 deg and collinear(
 O, # first
 N,R
 )
 Expect Partly_True

}   # after
theorem second{points A;prove A=A}
# The end.

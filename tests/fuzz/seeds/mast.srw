1,city,TX,US,2012,35,-101,0,1,8760
source
Speed,Direction,Speed,Direction
m/s,degrees,m/s,degrees
50,50,110,110
4,10,6,20
5,10,8,20

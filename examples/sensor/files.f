+incdir+include
CisTop.v
CisI2c.v
CisRegFile.v
CisTiming.v
CisPixel.v

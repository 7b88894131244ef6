/* The numbers of the devices.
 * Made by IRISGL_REGENERATE=1 cargo test --test c generated */
#ifndef IRISGL_DEVICES_H
#define IRISGL_DEVICES_H

/* A mouse button. */
#define LEFTMOUSE 103
#define MIDDLEMOUSE 102
#define RIGHTMOUSE 101

/* The mouse's wheel, which no IRIS had, as buttons that are clicked once for each notch. */
#define WHEELUP 200
#define WHEELDOWN 201

/* A letter key. */
#define AKEY 11
#define BKEY 36
#define CKEY 28
#define DKEY 18
#define EKEY 17
#define FKEY 19
#define GKEY 26
#define HKEY 27
#define IKEY 40
#define JKEY 34
#define KKEY 35
#define LKEY 42
#define MKEY 44
#define NKEY 37
#define OKEY 41
#define PKEY 48
#define QKEY 10
#define RKEY 24
#define SKEY 12
#define TKEY 25
#define UKEY 33
#define VKEY 29
#define WKEY 16
#define XKEY 21
#define YKEY 32
#define ZKEY 20

/* A digit key. */
#define ZEROKEY 46
#define ONEKEY 8
#define TWOKEY 14
#define THREEKEY 15
#define FOURKEY 22
#define FIVEKEY 23
#define SIXKEY 30
#define SEVENKEY 31
#define EIGHTKEY 38
#define NINEKEY 39

/* A key of the keypad. */
#define PAD0 59
#define PAD1 58
#define PAD2 64
#define PAD3 65
#define PAD4 63
#define PAD5 69
#define PAD6 70
#define PAD7 67
#define PAD8 68
#define PAD9 75
#define PADCOMMA 77
#define PADENTER 82
#define PADMINUS 76
#define PADPERIOD 66
#define PADPF1 72
#define PADPF2 71
#define PADPF3 79
#define PADPF4 78
#define PADVIRGULEKEY 167
#define PADASTERKEY 168
#define PADPLUSKEY 169

/* A key. */
#define BREAKKEY 1
#define SETUPKEY 2
#define LEFTCTRLKEY 3
#define CAPSLOCKKEY 4
#define RIGHTSHIFTKEY 5
#define LEFTSHIFTKEY 6
#define ESCKEY 7
#define TABKEY 9
#define NOSCRLKEY 13
#define SEMICOLONKEY 43
#define COMMAKEY 45
#define MINUSKEY 47
#define LEFTBRACKETKEY 49
#define QUOTEKEY 50
#define RETKEY 51
#define PERIODKEY 52
#define VIRGULEKEY 53
#define EQUALKEY 54
#define ACCENTGRAVEKEY 55
#define RIGHTBRACKETKEY 56
#define BACKSLASHKEY 57
#define LINEFEEDKEY 60
#define BACKSPACEKEY 61
#define DELKEY 62
#define LEFTARROWKEY 73
#define DOWNARROWKEY 74
#define RIGHTARROWKEY 80
#define UPARROWKEY 81
#define SPACEKEY 83

/* A key that came with the 4D's keyboard. */
#define LEFTALTKEY 143
#define RIGHTALTKEY 144
#define RIGHTCTRLKEY 145
#define F1KEY 146
#define F2KEY 147
#define F3KEY 148
#define F4KEY 149
#define F5KEY 150
#define F6KEY 151
#define F7KEY 152
#define F8KEY 153
#define F9KEY 154
#define F10KEY 155
#define F11KEY 156
#define F12KEY 157
#define PRINTSCREENKEY 158
#define SCROLLLOCKKEY 159
#define PAUSEKEY 160
#define INSERTKEY 161
#define HOMEKEY 162
#define PAGEUPKEY 163
#define ENDKEY 164
#define PAGEDOWNKEY 165
#define NUMLOCKKEY 166

/* A button of the light pen or the tablet. */
#define LPENBUT 104
#define BPAD0 105
#define BPAD1 106
#define BPAD2 107
#define BPAD3 108
#define LPENVALID 109

/* A switch of the dial and button box. */
#define SWBASE 111
#define SW0 111
#define SW1 112
#define SW2 113
#define SW3 114
#define SW4 115
#define SW5 116
#define SW6 117
#define SW7 118
#define SW8 119
#define SW9 120
#define SW10 121
#define SW11 122
#define SW12 123
#define SW13 124
#define SW14 125
#define SW15 126
#define SW16 127
#define SW17 128
#define SW18 129
#define SW19 130
#define SW20 131
#define SW21 132
#define SW22 133
#define SW23 134
#define SW24 135
#define SW25 136
#define SW26 137
#define SW27 138
#define SW28 139
#define SW29 140
#define SW30 141
#define SW31 142

/* A button of the Spaceball. */
#define SBPICK 182
#define SBBUT1 183
#define SBBUT2 184
#define SBBUT3 185
#define SBBUT4 186
#define SBBUT5 187
#define SBBUT6 188
#define SBBUT7 189
#define SBBUT8 190

/* Another name for a button. */
#define MOUSE1 101
#define MOUSE2 102
#define MOUSE3 103
#define MENUBUTTON 101
#define CTRLKEY 3
#define DELETEKEY 62

/* A button, by its place in the hardware's table. */
#define BUT0 1
#define BUT1 2
#define BUT2 3
#define BUT3 4
#define BUT4 5
#define BUT5 6
#define BUT6 7
#define BUT7 8
#define BUT8 9
#define BUT9 10
#define BUT10 11
#define BUT11 12
#define BUT12 13
#define BUT13 14
#define BUT14 15
#define BUT15 16
#define BUT16 17
#define BUT17 18
#define BUT18 19
#define BUT19 20
#define BUT20 21
#define BUT21 22
#define BUT22 23
#define BUT23 24
#define BUT24 25
#define BUT25 26
#define BUT26 27
#define BUT27 28
#define BUT28 29
#define BUT29 30
#define BUT30 31
#define BUT31 32
#define BUT32 33
#define BUT33 34
#define BUT34 35
#define BUT35 36
#define BUT36 37
#define BUT37 38
#define BUT38 39
#define BUT39 40
#define BUT40 41
#define BUT41 42
#define BUT42 43
#define BUT43 44
#define BUT44 45
#define BUT45 46
#define BUT46 47
#define BUT47 48
#define BUT48 49
#define BUT49 50
#define BUT50 51
#define BUT51 52
#define BUT52 53
#define BUT53 54
#define BUT54 55
#define BUT55 56
#define BUT56 57
#define BUT57 58
#define BUT58 59
#define BUT59 60
#define BUT60 61
#define BUT61 62
#define BUT62 63
#define BUT63 64
#define BUT64 65
#define BUT65 66
#define BUT66 67
#define BUT67 68
#define BUT68 69
#define BUT69 70
#define BUT70 71
#define BUT71 72
#define BUT72 73
#define BUT73 74
#define BUT74 75
#define BUT75 76
#define BUT76 77
#define BUT77 78
#define BUT78 79
#define BUT79 80
#define BUT80 81
#define BUT81 82
#define BUT82 83
#define BUT100 101
#define BUT101 102
#define BUT102 103
#define BUT103 104
#define BUT104 105
#define BUT105 106
#define BUT106 107
#define BUT107 108
#define BUT108 109
#define BUT109 110
#define BUT110 111
#define BUT111 112
#define BUT112 113
#define BUT113 114
#define BUT114 115
#define BUT115 116
#define BUT116 117
#define BUT117 118
#define BUT118 119
#define BUT119 120
#define BUT120 121
#define BUT121 122
#define BUT122 123
#define BUT123 124
#define BUT124 125
#define BUT125 126
#define BUT126 127
#define BUT127 128
#define BUT128 129
#define BUT129 130
#define BUT130 131
#define BUT131 132
#define BUT132 133
#define BUT133 134
#define BUT134 135
#define BUT135 136
#define BUT136 137
#define BUT137 138
#define BUT138 139
#define BUT139 140
#define BUT140 141
#define BUT141 142
#define BUT142 143
#define BUT143 144
#define BUT144 145
#define BUT145 146
#define BUT146 147
#define BUT147 148
#define BUT148 149
#define BUT149 150
#define BUT150 151
#define BUT151 152
#define BUT152 153
#define BUT153 154
#define BUT154 155
#define BUT155 156
#define BUT156 157
#define BUT157 158
#define BUT158 159
#define BUT159 160
#define BUT160 161
#define BUT161 162
#define BUT162 163
#define BUT163 164
#define BUT164 165
#define BUT165 166
#define BUT166 167
#define BUT167 168
#define BUT168 169

/* A dial. */
#define DIAL0 257
#define DIAL1 258
#define DIAL2 259
#define DIAL3 260
#define DIAL4 261
#define DIAL5 262
#define DIAL6 263
#define DIAL7 264
#define DIAL8 265

/* A position on the screen: the mouse's, the cursor's, or one that only setvaluator moves. */
#define MOUSEX 266
#define MOUSEY 267
#define CURSORX 272
#define CURSORY 273
#define GHOSTX 274
#define GHOSTY 275

/* A valuator of the light pen or the tablet. */
#define LPENX 268
#define LPENY 269
#define BPADX 270
#define BPADY 271

/* A valuator of the Spaceball. */
#define SBTX 276
#define SBTY 277
#define SBTZ 278
#define SBRX 279
#define SBRY 280
#define SBRZ 281
#define SBPERIOD 282

/* A timer, which counts retraces. noise sets how many lie between its events. */
#define TIMER0 515
#define TIMER1 516
#define TIMER2 517
#define TIMER3 518

/* The keyboard as a whole. KEYBD queues the ASCII code of each character typed. */
#define KEYBD 513
#define RAWKEYBD 514
#define KEYBDFNAMES 544
#define KEYBDFSTRINGS 545

/* An event of a window, whose number is the value. */
#define REDRAW 528
#define MODECHANGE 533
#define INPUTCHANGE 534
#define PIECECHANGE 536
#define WINCLOSE 537
#define WINFREEZE 539
#define WINTHAW 540
#define REDRAWICONIC 541
#define WINQUIT 542
#define DEPTHCHANGE 543
#define WINSHUT 546
#define DRAWOVERLAY 547

/* An event of the system. */
#define VALMARK 523
#define GERROR 524
#define WMSEND 529
#define WMREPLY 530
#define WMGFCLOSE 531
#define WMTXCLOSE 532
#define QFULL 535
#define QREADERROR 538
#define VIDEO 548

/* No device, where tie needs fewer than two. */
#define NULLDEV 0

/* The first number of a kind of device. */
#define BUTOFFSET 1
#define XKBDOFFSET 143
#define VALOFFSET 256
#define TIMOFFSET 515

/* How many devices there are of a kind. */
#define BUTCOUNT 190
#define XKBDCOUNT 28
#define VALCOUNT 27
#define TIMCOUNT 4
#define MAXKBDBUT 83

#endif

S The drivers needs a parking permit at noon .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Our guests can utilise the main hall on Monday .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our guests will drink some water whilst a shared calendar is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Customers want to commence the match at noon .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S New members need this form for the exam .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Young engineers needs some paper at noon .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Young engineers want to commence the exam every Friday .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The teachers may check the times whilst they wait for the long journey .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The players will close the windows whilst public transport is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The volunteers may ask for help whilst they wait for the interview .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Most visitors needs some paper at noon .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Local companies will tidy the room whilst this form is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Parents need the library for the meeting .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Most visitors must close the windows before the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Parents usually purchase books before the match .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Most visitors must call the office before the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Young engineers usually purchase their uniforms before the tour .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Our guests will commence the lesson when a shared calendar is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Both managers need a shared calendar for the tour .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Customers must call the office before the interview .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Young engineers rarely utilise the new website .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our students can utilise the blue folder every Friday .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Young engineers may drink some water whilst they wait for the concert .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Most visitors needs a parking permit every Friday .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Local companies are waiting the lesson .
A 4 4|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S The drivers want to commence the lesson every Friday .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Most visitors rarely utilise the blue folder .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S They may check the times whilst they wait for the long journey .
A 5 6|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S Both managers needs a dictionary on Monday .
A 2 3|||R:VERB:SVA|||need|||REQUIRED|||-NONE-|||0

S Young engineers usually purchase fresh bread before the long journey .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Both managers must call the office before the exam .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The nurses must check the times before the tour .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S Customers usually purchase their uniforms before the interview .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The nurses want to commence the match next week .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Both managers will commence the long journey when an old map is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S New members will commence the long journey when this form is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Customers rarely utilise an old map .
A 2 3|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Our students may call the office whilst they wait for the lesson .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S The nurses may drink some water whilst they wait for the long journey .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S They must close the windows before the long journey .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S We need these tables for the long journey .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S The drivers must pay the fee before the lesson .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S They want to commence the long journey on Monday .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The volunteers will pay the fee whilst our equipment is free .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S New members can utilise the library at the weekend .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Parents will commence the concert when the main hall is ready .
A 2 3|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S The drivers rarely utilise an old map .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Customers are waiting the meeting .
A 3 3|||M:PREP|||for|||REQUIRED|||-NONE-|||0

S They usually purchase a parking permit before the lesson .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Parents utilise the second room in the morning .
A 1 2|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The volunteers rarely utilise these tables .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S The drivers want to commence the interview at noon .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Both managers can utilise our equipment in June .
A 3 4|||R:VERB|||use|||REQUIRED|||-NONE-|||0

S Local companies may call the office whilst they wait for the interview .
A 6 7|||R:PREP|||while|||REQUIRED|||-NONE-|||0

S We must call the office before the meeting .
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0

S New members usually purchase a parking permit before the interview .
A 3 4|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S The nurses will commence the exam when public transport is ready .
A 3 4|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Parents usually purchase tickets before the exam .
A 2 3|||R:VERB|||buy|||REQUIRED|||-NONE-|||0

S Local companies want to commence the lesson in June .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0

S Young engineers want to commence the meeting at the weekend .
A 4 5|||R:VERB|||start|||REQUIRED|||-NONE-|||0


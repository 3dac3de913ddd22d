% What Open.file and Open.text share. Its attributes are quoted, so as not to
% meet those of a class that inherits from it.
class Internal.openable
   attr 'file to read': closed 'file to write': closed
   meth dOpen(Read Write)
      Standard = standard(0:stdin 1:stdout 2:stderr)
      fun {Opened Descriptor}
         if {Not {HasFeature Standard Descriptor}} then {Internal.typeError dOpen '0, 1 or 2' Descriptor} end
         {Internal.openFile Standard.Descriptor nil}
      end
   in
      'file to read' := {Opened Read}
      'file to write' := {Opened Write}
   end
end

% Returns the file in an attribute of an object that is handling a message.
fun {Internal.fileOf O Attribute Message}
   case {Object.access O Attribute}
   of closed then
      {Internal.explain {Exception.system open(alreadyClosed O Message)} 'file-error'
       'the method '#{Label Message}#' needs a file that is open, but this one is closed or has had no init'}
   [] File then File
   end
end

%% A class of files: init(name:N flags:[read]) opens one, where N may be stdin, stdout or stderr;
%% then come read(list:?S size:all), write(vs:V), seek(whence:set offset:I), tell(offset:?I) and close.
class Open.file from Internal.openable
   meth init(name:Path<=unit url:Url<=unit flags:Flags<=[read] mode:_<=unit) = Message
      if (Path == unit) == (Url == unit) then
         _ = {Internal.explain {Exception.system open(nameOrUrl self Message)} 'file-error'
              'init needs the name of a file, as in init(name:\'data.txt\'), or else a url'}
      end
      'file to read' := {Internal.openFile if Path == unit then Url else Path end Flags}
      'file to write' := @'file to read'
   end
   meth read(list:?S tail:Tail<=nil size:Size<=1024 len:?Count<=_) = Message
      S#Count = {Internal.read {Internal.fileOf self 'file to read' Message} Size Tail}
   end
   meth write(vs:V len:?Count<=_) = Message
      Count = {Internal.write {Internal.fileOf self 'file to write' Message} V}
   end
   meth seek(whence:Whence<=set offset:Offset<=0) = Message
      _ = {Internal.seek {Internal.fileOf self 'file to read' Message} Whence Offset}
   end
   meth tell(offset:?Offset) = Message
      Offset = {Internal.seek {Internal.fileOf self 'file to read' Message} current 0}
   end
   meth close
      'file to read' := closed
      'file to write' := closed
   end
end

%% A class to inherit from together with Open.file, for lines and characters: getS(?Line) and getC(?C)
%% give false at the end, and there are putS(V), putC(C), unGetC and atEnd(?B).
class Open.text from Internal.openable
   meth getS(?Line) = Message
      Line = {Internal.readLine {Internal.fileOf self 'file to read' Message}}
   end
   meth getC(?C) = Message
      C = {Internal.readCharacter {Internal.fileOf self 'file to read' Message}}
   end
   meth unGetC = Message
      {Internal.unread {Internal.fileOf self 'file to read' Message}}
   end
   meth atEnd(?Ended) = Message
      Ended = {Internal.ended {Internal.fileOf self 'file to read' Message}}
   end
   meth putS(V) {self write(vs:V#'\n')} end
   meth putC(C) {self write(vs:[C])} end
end
